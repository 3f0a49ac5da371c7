import gc

# The tests keep the whole bank's solutions alive, and the collector would comb them again and again.
gc.set_threshold(100_000, 20, 100)
