/** Finds the plug-ins that are installed, and follows a lab's folder of jars. */
@NonNullByDefault
package org.meniscus.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
