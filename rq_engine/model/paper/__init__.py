"""The cost function of Singha et al. (2017), and three ways to minimise it."""
