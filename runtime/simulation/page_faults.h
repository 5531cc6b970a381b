/* Huge-page faults, without the time that a virtual machine's host adds to them. */
#ifndef SIMULATION_PAGE_FAULTS_H
#define SIMULATION_PAGE_FAULTS_H

/* At the start of a run, or of the part that is reported on. */
void forget_page_faults(void);

/* The part of the large objects' faults that falls to a worker that has just computed this long. */
double share_of_page_faults(double computed_ns);

#endif
