# What a rule can apply to. A rule for `stop` also binds every kind of stop.
stop: Stop
request-stop: {title: Request stop, is: stop, names: [request stop]}
