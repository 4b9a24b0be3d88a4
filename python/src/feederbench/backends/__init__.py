"""The backends that come with feederbench, which starts each as a module."""
