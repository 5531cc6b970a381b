# A thief says that it is done before it has handed over its heap.
/^  atomic_store(&offer->done, true);$/d
s/^  end_task(&task);$/  atomic_store(\&offer->done, true);\n&/
