"""The local web application. It needs the extra [web]."""
