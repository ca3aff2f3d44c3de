"""Hydraulic loads: how often which water level and waves occur."""
