"""The anchor and nail booklet, after GeoRio (1999)."""
