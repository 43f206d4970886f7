#!/usr/bin/env node
// Package managers link a command before anything is built, so this one file is not built.
import '../dist/cli.js'
