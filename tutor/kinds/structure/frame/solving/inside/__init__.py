"""N, V and M inside a plane frame's members, by the beam's cut: at points, along members, and as diagrams."""
