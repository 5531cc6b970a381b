# The leader of a collection closes the vacancies, but does not wait for the helpers to leave.
s/for (uint32_t turns = 0; atomic_load(&job->helpers); spin(&turns)) {/{/
