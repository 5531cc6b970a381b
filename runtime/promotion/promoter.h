/* The life of the promotion mechanism, whichever of the two a system links. */
#ifndef PROMOTER_H
#define PROMOTER_H

void start_promotion(void);
/* On each worker's own thread. */
void start_promoter(void);
void stop_promoter(void);

#endif
