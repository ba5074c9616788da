package dev.raze.editor.display.view;

/** Neighbouring lines, by their numbers from 0, both ends included. */
public record LineRun(long first, long last) {}
