// Whether the cores are as many as they seem. A VM's may be threads of one core of its host.
#ifndef HHLAB_CROWDING_H
#define HHLAB_CROWDING_H

// The time that so many threads take for some arithmetic each, over the time that one takes alone.
// NAN if the threads cannot be started.
double crowding_slowdown(unsigned threads);

#endif
