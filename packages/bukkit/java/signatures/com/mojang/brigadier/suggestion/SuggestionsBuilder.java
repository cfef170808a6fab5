package com.mojang.brigadier.suggestion;

public class SuggestionsBuilder {
    public native String getRemaining();

    public native Suggestions build();
}
