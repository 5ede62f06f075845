"""Being here, this file puts tests/ on the import path, so that a test in any folder can import `support`."""
import pytest

pytest.register_assert_rewrite("support")
