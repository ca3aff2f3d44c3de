"""The files of Riskeer, Hydra-NL and Hydra-Ring, and other files of loads."""
