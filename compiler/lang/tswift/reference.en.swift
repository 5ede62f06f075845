// T-Swift
