"""Capacity of piles, wales, struts and lagging, by allowable stress."""
