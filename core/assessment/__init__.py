"""What every mechanism runs on: from checked inputs to verdicts, and the one rule that withholds them."""
