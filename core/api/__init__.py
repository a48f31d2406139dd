"""The public array functions. `gravterrain.core` exports them."""
