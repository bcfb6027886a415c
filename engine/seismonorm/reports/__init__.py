"""One audit result, written for people and for programs. Reports compute no verdict."""
