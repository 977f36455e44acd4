"""The third stage: finds what is wrong with a linked library. One kind of fault a module."""
