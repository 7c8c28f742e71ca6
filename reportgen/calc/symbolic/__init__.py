"""Work on a formula as a whole: algebra, equations, integrals and extremes."""
