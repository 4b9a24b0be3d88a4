/* A whole backend in C: the protocol of docs/protocol.md, around a plain primal-dual method that
 * suits only small problems. It assumes a little-endian machine.
 *
 *   cc -O2 pdhg.c -o feederbench-solver-pdhg -lm
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int n, m, zero, nonnegative, cones, entries, limit;
static double tolerance;
static int32_t *sizes, *start, *row;
static double *a, *q, *b;
static char line[4096];
static FILE *out;

/* The end of the input means that feederbench has gone. */
static void next_line(void) {
  if (!fgets(line, sizeof line, stdin)) exit(0);
}

static void *array(size_t count, size_t size) {
  void *values = malloc(count * size + 1);
  if (!values || fread(values, size, count, stdin) != count) exit(1);
  return values;
}

static void say(const char *text) {
  fputs(text, out);
  fflush(out);
}

static void read_problem(void) {
  for (next_line(); line[0] != '\n'; next_line()) {
    sscanf(line, "variables %d", &n);
    sscanf(line, "rows %d", &m);
    sscanf(line, "zero %d", &zero);
    sscanf(line, "nonnegative %d", &nonnegative);
    sscanf(line, "cones %d", &cones);
    sscanf(line, "a_entries %d", &entries);
    sscanf(line, "tolerance %lf", &tolerance);
    sscanf(line, "iteration_limit %d", &limit);
  }
  sizes = array(cones, 4);
  free(array(n + 1, 4)); /* We take only cones, so there are no integers, and P is empty. */
  q = array(n, 8);
  start = array(n + 1, 4);
  row = array(entries, 4);
  a = array(entries, 8);
  b = array(m, 8);
}

static void project_on_dual_cone(double *y) {
  int i = zero;
  for (; i < zero + nonnegative; i++) y[i] = fmax(0, y[i]);
  for (int c = 0; c < cones; i += sizes[c++]) {
    double norm = 0;
    for (int k = 1; k < sizes[c]; k++) norm = hypot(norm, y[i + k]);
    if (norm <= y[i]) continue;
    y[i] = fmax(0, (y[i] + norm) / 2);
    for (int k = 1; k < sizes[c]; k++) y[i + k] *= y[i] > 0 ? y[i] / norm : 0;
  }
}

/* Returns the number of iterations, negated if they didn't reach the tolerance. */
static int solve(double *x, double *y, double *next) {
  double norm = 1;
  for (int k = 0; k < entries; k++) norm = hypot(norm, a[k]);
  for (int iteration = 1;; iteration++) {
    double residual = 0;
    for (int i = 0; i < m; i++) next[i] = y[i] - b[i] / norm;
    for (int j = 0; j < n; j++) {
      double slope = q[j];
      for (int k = start[j]; k < start[j + 1]; k++) slope += a[k] * y[row[k]];
      x[j] -= slope / norm;
      double ahead = x[j] - slope / norm;
      for (int k = start[j]; k < start[j + 1]; k++) next[row[k]] += a[k] * ahead / norm;
      residual = fmax(residual, fabs(slope));
    }
    project_on_dual_cone(next);
    for (int i = 0; i < m; i++) residual = fmax(residual, norm * fabs(next[i] - y[i]));
    memcpy(y, next, m * sizeof *y);
    if (residual < tolerance / 10) return iteration;
    if (iteration == (limit ? limit : 1000000)) return -iteration;
  }
}

int main(void) {
  /* Standard output is the protocol's, so whatever is printed goes to standard error. */
  out = fdopen(dup(1), "wb");
  dup2(2, 1);
  say("feederbench 1\nversion 1.0\ntakes cones\ncertificates no\n\n");
  for (;;) {
    read_problem();
    say("ready\n");
    next_line(); /* go */
    double *x = calloc(n + 2 * m, sizeof *x), *y = x + n;
    if (!x) return 1;
    int iterations = solve(x, y, y + m);
    say("done\n");
    next_line(); /* fetch */
    fprintf(out, "answer\nstatus %s\niterations %d\nx %d\ny %d\n\n",
            iterations > 0 ? "optimal" : "iteration_limit", abs(iterations), n, m);
    fwrite(x, sizeof *x, n + m, out);
    fflush(out);
    free(x), free(sizes), free(q), free(start), free(row), free(a), free(b);
  }
}
