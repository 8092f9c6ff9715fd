#pragma once

typedef double (*LamFunction)(double x, void *data);

/* A root of `f` between a and b, to the last bits. fa = f(a) and fb = f(b) differ in sign. */
double lam_root(LamFunction f, void *data, double a, double fa, double b, double fb);

/* The real roots of a·x² + b·x + c, in no order, without cancellation. Returns how many. */
int lam_quadratic_roots(double a, double b, double c, double roots[2]);
