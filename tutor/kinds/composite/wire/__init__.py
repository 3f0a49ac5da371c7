"""`kind: wire`: the length and the centroid of a bent wire, and the surface that it sweeps."""
