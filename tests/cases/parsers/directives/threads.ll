/* cflags: -pthread */
/* Pure parsers in several threads at once, deep enough to grow their stacks, and recovering. */
%code top {
#define _POSIX_C_SOURCE 200809L
}
%define api.pure full
%define parse.error verbose
%param {struct job *job}
%code requires {
struct job { char text[4096]; int offset, digit, errors; long total; };
}
%code {
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>

static int yylex(YYSTYPE *value, struct job *job)
{
    if (job->offset % 512 == 0)
        sched_yield();
    *value = job->digit;
    return job->text[job->offset++];
}

static void yyerror(struct job *job, const char *message)
{
    job->errors += strcmp(message, "syntax error, unexpected '+', expecting 'n' or '('") == 0;
}
}
%%
start : sum             { job->total += $1; } ;
sum   : term
      | sum '+' term    { $$ = $1 + $3; }
      ;
term  : 'n'
      | '(' sum ')'     { $$ = $2; }
      | '(' error ')'   { $$ = 0; }
      ;
%%
enum { THREADS = 4, DEPTH = 600, ROUNDS = 50 };

static void *work(void *argument)
{
    struct job *job = (struct job *)argument;
    for (int i = 0; i < DEPTH; i++)
        strcat(job->text, "n+(");
    strcat(job->text, "n++n");
    for (int i = 0; i < DEPTH; i++)
        strcat(job->text, ")");
    for (int i = 0; i < ROUNDS; i++) {
        job->offset = 0;
        if (yyparse(job) != 0)
            break;
    }
    return NULL;
}

int main(void)
{
    static struct job jobs[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        jobs[i].digit = i + 1;
        if (pthread_create(&threads[i], NULL, work, &jobs[i]) != 0)
            return 1;
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        printf("total %ld, errors %d\n", jobs[i].total, jobs[i].errors);
    }
    return 0;
}
