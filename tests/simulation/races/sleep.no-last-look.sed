# A worker looks for a reason to stay awake before others can see it asleep, and not after.
s/^  atomic_store(&worker->sleep, kind);$/  bool stays = must_stay_awake(context);\n&/
s/if (must_stay_awake(context) &&/if (stays \&\&/
