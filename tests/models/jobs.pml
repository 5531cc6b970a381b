/* A leader recruits helpers for two jobs in turn, through the same notice. A helper may recruit
 * too. No helper is in a job, or enters one, after its leader has dismissed them. Every access is a
 * locked instruction, so there are no store buffers.
 *
 * Mirrors: recruit, dismiss_helpers, join_job, leave_job. */
#define JOBS 2
#define HELPERS 2

short vacancies;
byte posted; /* the notice's job, or 0 */
byte helpers[JOBS + 1];
bool alive[JOBS + 1]; /* what the checks see */

inline recruit(job) {
#ifdef BROKEN_COUNTED_AFTER_POSTING
  vacancies = (vacancies > 0 -> vacancies : 0) + 1;
  helpers[job]++
#else
  helpers[job]++;
  vacancies = (vacancies > 0 -> vacancies : 0) + 1
#endif
}

active proctype leader() {
  byte job;
  short open;
  for (job : 1 .. JOBS) {
    atomic { alive[job] = true; posted = job }
    recruit(job);
    do /* dismiss_helpers */
    :: helpers[job] == 0 -> break
    :: helpers[job] != 0 && vacancies > 0 ->
#ifdef BROKEN_CLOSED_WITHOUT_EXCHANGE
      open = vacancies;
      vacancies = 0;
#else
      atomic { open = vacancies; vacancies = 0 }
#endif
      atomic { helpers[job] = helpers[job] - (open > 0 -> open : 0); open = 0 }
    od;
    atomic { alive[job] = false; posted = 0 }
  }
}

active [HELPERS] proctype helper() {
  byte job;
  bool won, has_recruited;
end:
  do
  :: vacancies > 0 -> /* join_job */
    atomic { won = vacancies > 0; vacancies-- }
    if
    :: won ->
      job = posted;
      if
      :: !has_recruited -> has_recruited = true; recruit(job)
      :: true
      fi;
      atomic { assert(alive[job] && helpers[job] > 0); helpers[job]--; job = 0; won = false }
    :: else
    fi
  od
}
