/*
 * flint POWER F G ADDEND THREADS: prints the terms of F^POWER*(G^POWER+ADDEND), and the least
 * milliseconds that the product took.
 */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <flint/fmpz_mpoly.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int count, char **arguments) {
  const char *names[] = {"x", "y", "z", "t", "u"};
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t factors[2], product;
  double best = 0;
  long terms = 0;
  if (count != 6) {
    return 2;
  }
  flint_set_num_threads(atoi(arguments[5]));
  fmpz_mpoly_ctx_init(ring, 5, ORD_LEX);
  for (int i = 0; i < 2; i++) {
    fmpz_mpoly_init(factors[i], ring);
    if (fmpz_mpoly_set_str_pretty(factors[i], arguments[2 + i], names, ring) != 0) {
      return 2;
    }
    fmpz_mpoly_pow_ui(factors[i], factors[i], atoi(arguments[1]), ring);
  }
  fmpz_mpoly_add_si(factors[1], factors[1], atoi(arguments[4]), ring);
  for (int run = 0; run < 5; run++) {
    fmpz_mpoly_init(product, ring);
    double start = milliseconds();
    fmpz_mpoly_mul(product, factors[0], factors[1], ring);
    double time = milliseconds() - start;
    best = run == 0 || time < best ? time : best;
    terms = fmpz_mpoly_length(product, ring);
    fmpz_mpoly_clear(product, ring);
  }
  printf("%ld %.0f\n", terms, best);
  return 0;
}
