"""Embedment and forces of a braced wall, per metre of trench.

Signs: depth runs down from the ground surface. A pressure is positive towards the trench.
A strut reaction is positive in compression. A moment is positive where the trench face is in tension.
"""
