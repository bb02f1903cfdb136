"""Anchors, soil nails and rock bolts, after GeoRio (1999), volume 4. kN, m, kPa, degrees."""
