# A thief sees an offer and then advances the head, though the offer may be gone by then.
s/deque_steal(candidate, index)/deque_size(candidate) \&\& (*index = deque_head(atomic_fetch_add(\&candidate->deque, 1)), true)/
