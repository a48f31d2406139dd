"""What the algorithms share: parameters, help, layers in and out, and styles."""
