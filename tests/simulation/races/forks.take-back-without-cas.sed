# The owner takes an offer back with a test and a subtraction, between which a thief may steal it.
s/^  if (!deque_take_back(this_worker))$/  if (!deque_size(this_worker) || !(atomic_fetch_sub(\&this_worker->deque, DEQUE_ONE_TAIL) | 1))/
