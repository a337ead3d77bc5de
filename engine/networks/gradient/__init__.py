"""The global gradient method. It is handed each link's law, and knows none."""
