# The writer's files.
