# The home moves up past a heap that has objects, so that writes of those skip the barrier.
s/home->parent && !heap_bytes(home) ?/home->parent ?/
