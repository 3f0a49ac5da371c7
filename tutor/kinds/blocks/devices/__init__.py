"""Belts, screws, collars and journals: the friction problems that a formula of their own settles."""
