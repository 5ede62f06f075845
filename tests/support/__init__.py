"""What the tests share: running Ceiba, running its output, and the rules that its output must keep."""
