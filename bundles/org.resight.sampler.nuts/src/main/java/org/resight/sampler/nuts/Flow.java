package org.resight.sampler.nuts;

/** How a step is split: into kicks, which change the momentum, and a drift, which is followed exactly. */
interface Flow {
    /** The usual leapfrog: the whole force kicks, and the drift is a straight line. */
    Flow STRAIGHT = new Flow() {
        @Override
        public void kick(Point point, double time) {
            Vectors.addScaled(point.momentum, time, point.force);
        }

        @Override
        public void drift(Point point, Metric metric, double time) {
            metric.drift(point.position, point.momentum, time);
        }
    };

    void kick(Point point, double time);

    void drift(Point point, Metric metric, double time);
}
