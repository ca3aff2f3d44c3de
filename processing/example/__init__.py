"""The example near Zwartsluis: the Whaa lock of the 2018 guide, among made-up structures and sections.

The files in `data` are read in the order of their names. Each adds layers, features or fields, by feature id, and
lists the runs that assess them. A run writes back into its INPUT, unless it names `outputs`, which become layers.
"""
