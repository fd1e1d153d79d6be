package org.meniscus.lab;

/**
 * Who does something in the lab.
 *
 * @param name empty if nobody was named: the job's operator or else the user's account then goes on record
 */
public record Actor(String name) {
    public static final Actor UNNAMED = new Actor("");

    public Actor {
        name = name.strip();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? System.getProperty("user.name") : name;
    }
}
