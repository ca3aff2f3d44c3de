"""Ready-made models. They are built in code, so that their texts are translated."""
