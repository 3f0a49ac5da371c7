"""`kind: forces`: a system of forces and couples that need not balance."""
