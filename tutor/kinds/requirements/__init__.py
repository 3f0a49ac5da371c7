"""`require`, `least`, `greatest` and `limits`, for every kind of problem.

Each of them settles a symbol of `unknowns`, which is then called *open*. A kind does nothing for them but solve:

1. Its reader never sees an open symbol in `context.values.unknowns`, nor its solver in `problem.unknowns`. To both it
   is a known symbol (real, and not positive), and the answers come out in terms of it.
2. The requirements are solved for the open symbols here, in a step that follows the kind's own.
3. The file is read again with those values, and the kind works what else is asked in numbers.

So the kind need not list the four keys, nor know `P_max` or `governs`. It may do more, by two fields of its `Kind`:
`meets_requirements`, to be handed `problem.requirements` and settle them itself, as a cable does; and
`takes_stated_forces`, if its solver treats a force that already has a value on the worksheet as known.
Its reason for the plan, which is replaced here, has a name that ends in `Plan`.
A kind with cables names them in `Problem.cable_names`, so that `limits` keeps them taut.
"""
