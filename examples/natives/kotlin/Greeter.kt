package com.example

class Greeter(val name: String) {
    external fun greet(times: Int): String

    companion object {
        init {
            System.loadLibrary("greeter")
        }

        external fun add(a: Int, b: Int): Int

        @JvmStatic
        external fun runtime(): String
    }
}

fun main(args: Array<String>) {
    println(Greeter(args.first()).greet(2))
    println(Greeter.add(20, 22))
    println(Greeter.runtime())
}
