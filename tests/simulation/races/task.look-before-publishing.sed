# A task looks for pauses before it says that it is running, so a leader may miss it.
s/for (publish(task, true); is_paused(task); publish(task, true)) {/while (is_paused(task) || (publish(task, true), false)) {/
