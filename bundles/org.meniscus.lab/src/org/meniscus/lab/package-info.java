/** Every use case of a lab, once. The command line and the workbench call nothing below it. */
@NonNullByDefault
package org.meniscus.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
