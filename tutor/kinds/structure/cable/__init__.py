"""`kind: cable`: a cable under point loads, a level uniform load, or its own weight."""
