"""From the results of structures and sections to one probability and grade per segment."""
